/*
 * Times ECOS on a problem in the Conic Benchmark Format with equalities first, then only quadratic cones.
 * usage: ecos FILE GAP. Prints the seconds, ECOS's exit flag (0 is solved) and the objective.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The library comes with no header. These are the parts of version 2.0.10 that are needed here. */
typedef struct {
  double gamma, delta, eps, feastol, abstol, reltol, inaccurate[3];
  long nitref, maxit, verbose;
} Settings;

typedef struct {
  long sizes[4];
  double *x;
  void *others[53];
  Settings *settings;
} Work;

Work *ECOS_setup(long n, long m, long p, long linear, long cones, long *sizes, long exponential, double *g, long *gStart,
                 long *gRow, double *a, long *aStart, long *aRow, double *c, double *h, double *b);
long ECOS_solve(Work *work);

typedef struct {
  long row, column;
  double value;
} Entry;

typedef struct {
  long *start, *row;
  double *value;
} Columns;

static FILE *file;

static double number(void) {
  double value;
  if (fscanf(file, "%lf", &value) != 1) exit(2);
  return value;
}

static int is_at(const char *keyword) {
  char word[256];
  rewind(file);
  while (fscanf(file, "%255s", word) == 1) {
    if (strcmp(word, keyword) == 0) return 1;
  }
  return 0;
}

/* The rows from one to before another, negated: CBF has Ax + b in a cone, where ECOS has h - Gx. */
static Columns negated(Entry *entries, long count, long columns, long from, long to) {
  Columns part = {calloc(columns + 2, sizeof(long)), calloc(count, sizeof(long)), calloc(count, sizeof(double))};
  for (long e = 0; e < count; e++) part.start[entries[e].column + 2] += entries[e].row >= from && entries[e].row < to;
  for (long j = 0; j < columns; j++) part.start[j + 2] += part.start[j + 1];
  for (long e = 0; e < count; e++) {
    if (entries[e].row >= from && entries[e].row < to) {
      long at = part.start[entries[e].column + 1]++;
      part.row[at] = entries[e].row - from;
      part.value[at] = -entries[e].value;
    }
  }
  return part;
}

static double *vector(const char *keyword, long size) {
  double *values = calloc(size, sizeof(double));
  for (long count = is_at(keyword) ? number() : 0; count > 0; count--) {
    long at = number();
    values[at] = number();
  }
  return values;
}

int main(int argc, char **argv) {
  if (argc != 3 || !(file = fopen(argv[1], "r")) || !is_at("VAR")) return 2;
  long variables = number();
  long rows = is_at("CON") ? number() : 0;
  long domains = number();
  long *sizes = calloc(domains, sizeof(long));
  for (long k = 0; k < domains; k++) {
    char kind[8];
    if (fscanf(file, "%7s %ld", kind, &sizes[k]) != 2 || (k == 0) != (strcmp(kind, "L=") == 0)) return 2;
  }
  long count = is_at("ACOORD") ? number() : 0;
  Entry *entries = calloc(count, sizeof(Entry));
  for (long e = 0; e < count; e++) {
    entries[e].row = number();
    entries[e].column = number();
    entries[e].value = number();
  }
  long equalities = sizes[0];
  Columns a = negated(entries, count, variables, 0, equalities);
  Columns g = negated(entries, count, variables, equalities, rows);
  double *constants = vector("BCOORD", rows);
  double *objective = vector("OBJACOORD", variables);
  double *cost = vector("OBJACOORD", variables);
  for (long j = is_at("MAX") ? 0 : variables; j < variables; j++) cost[j] = -cost[j];

  clock_t start = clock();
  Work *work = ECOS_setup(variables, rows - equalities, equalities, 0, domains - 1, sizes + 1, 0, g.value, g.start, g.row,
                          a.value, a.start, a.row, cost, constants + equalities, constants);
  if (!work || work->settings->gamma != 0.99) return 2;
  work->settings->reltol = atof(argv[2]);
  work->settings->maxit = 150;
  work->settings->verbose = 0;
  long flag = ECOS_solve(work);
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;

  double value = 0;
  for (long j = 0; j < variables; j++) value += objective[j] * work->x[j];
  printf("%.3f %ld %.12g\n", seconds, flag, value);
}
