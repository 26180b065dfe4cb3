/*
 * Times CHOLMOD's numeric factorisation of a matrix that Matrices.write has saved, in METIS's order.
 * Prints the least seconds of five, the entries of L, and the sum of the solution for a right-hand side of ones.
 */
#include <stdio.h>
#include <stdlib.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void read_all(void *into, size_t size, size_t count, FILE *file) {
  if (!file || fread(into, size, count, file) != count) exit(2);
}

int main(int argc, char **argv) {
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_METIS;
  common.supernodal = CHOLMOD_SUPERNODAL;

  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  int size, entries;
  read_all(&size, sizeof size, 1, file);
  read_all(&entries, sizeof entries, 1, file);
  cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, entries, 1, 1, -1, CHOLMOD_REAL, &common);
  read_all(matrix->p, sizeof(int), size + 1, file);
  read_all(matrix->i, sizeof(int), entries, file);
  read_all(matrix->x, sizeof(double), entries, file);

  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double least = 1e300;
  for (int run = 0; run < 5; run++) {
    double start = now();
    cholmod_factorize(matrix, factor, &common);
    double seconds = now() - start;
    least = seconds < least ? seconds : least;
  }

  double *solution = cholmod_solve(CHOLMOD_A, factor, cholmod_ones(size, 1, CHOLMOD_REAL, &common), &common)->x;
  double sum = 0;
  for (int i = 0; i < size; i++) sum += solution[i];
  printf("%.6f %.0f %.17g\n", least, common.lnz, sum);
  return common.status != CHOLMOD_OK;
}
