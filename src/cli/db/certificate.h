/* The certificate of a stored instance. */
#ifndef CLI_DB_CERTIFICATE_H
#define CLI_DB_CERTIFICATE_H
#include "judge/cases/corpus.h"

/* Solves the file's jobs as the database did. Returns the text of a certificate for the optimum that the
   file states, for free(); or null if no solver gives one. It has the file's label, if a solver reaches
   that. */
char *certify_corpus_file(const struct corpus_file *file);

#endif
