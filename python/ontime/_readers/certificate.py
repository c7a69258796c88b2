"""The caller's certificate, as a text for the library."""

import re

HEADING_BYTES = 2**16


def certificate_text(certificate: str | bytes) -> bytes:
    if not isinstance(certificate, (str, bytes)):
        raise TypeError(f"give the text of the certificate, not a {type(certificate).__name__}")
    text = certificate.encode() if isinstance(certificate, str) else certificate
    if b"\0" in text:
        raise ValueError("this is no certificate: it has a null character")
    return text


def stated_problem(text: bytes) -> tuple[str, int]:
    """The objective and the machines that the heading seems to state. The library checks both."""
    heading = re.sub(rb"#.*", b"", text[:HEADING_BYTES])
    found = re.search(rb"objective\s+(time|weight|count)\s+machines\s+0*([1-9][0-9]{0,8})\s", heading)
    return (found[1].decode(), int(found[2])) if found else ("time", 1)
