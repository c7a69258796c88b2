/* What the build puts into the binary: see scripts/embed. */
#ifndef JUDGE_SUPPORT_EMBEDDED_H
#define JUDGE_SUPPORT_EMBEDDED_H

/* The commit that was built, or the version where there is no repository. */
extern const char built_revision[];

/* The files of db/ and the shipped corpus, in the order of their paths, ending with a null path. */
extern const struct embedded {
  const char *path, *text;
} embedded_files[];

#endif
