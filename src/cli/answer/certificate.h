/* The file of `solve --certificate`. Each function prints the cause if it returns false. */
#ifndef CLI_ANSWER_CERTIFICATE_H
#define CLI_ANSWER_CERTIFICATE_H
#include "trusted/command/answer/outcome.h"

/* Tells before the search whether the path can be written, and is not the job list. */
bool may_save_certificate(const char *path, const char *list_path);

/* The outcome's question has asked for a certificate. */
bool save_certificate(const char *path, const struct outcome *outcome);

#endif
