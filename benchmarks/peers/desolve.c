/* Munz's basic model, compiled for deSolve. */
static double p[2];

void initialise(void (*copy)(int*, double*)) {
    int count = 2;
    copy(&count, p);
}

void rates(int* count, double* t, double* y, double* rate, double* out, int* unused) {
    double meetings = y[0] * y[1];
    rate[0] = -p[0] * meetings - 1e-4 * y[0];
    rate[1] = (p[0] - p[1]) * meetings + 1e-4 * y[2];
    rate[2] = 1e-4 * y[0] + p[1] * meetings - 1e-4 * y[2];
}
