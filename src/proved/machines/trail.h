/* What the dynamic program and its driver must agree on. A try gives the next job to one machine of
   one vector, or leaves it tardy. A try that leads to a new vector is a move, and the trail records
   the moves, so that a schedule can be recovered. */
#ifndef PROVED_MACHINES_TRAIL_H
#define PROVED_MACHINES_TRAIL_H

/* The work that a try reports, in about nanoseconds. Chosen, not measured. */
#define MACHINES_TRY_WORK(machines) (16 + 4 * (machines))

/* Moves are numbered in 32 bits, and so are the rows of a table, with room for twice as many slots. */
#define MACHINES_MAX_MOVES 0xffffffff
#define MACHINES_MAX_ROWS 0x40000000

/* A move is three words. It gave a job to the machine of some rank (proved/machines/vectors.h), after
   the move `parent`, or after none if that is 0. Move 0 led to the best finished vector. */
enum { MOVE_PARENT, MOVE_JOB, MOVE_RANK, MOVE_WORDS };

#endif
