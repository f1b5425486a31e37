// CVODE (SUNDIALS 6) on Robertson's reactions: BDF, dense, with the exact Jacobian and one solver for all runs.
#include "sweep.hpp"
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

static double a, b;

static int rates(double, N_Vector state, N_Vector out, void*) {
    const double* y = NV_DATA_S(state);
    double* rate = NV_DATA_S(out);
    rate[0] = -a * y[0] + 1e4 * y[1] * y[2];
    rate[2] = b * y[1] * y[1];
    rate[1] = -rate[0] - rate[2];
    return 0;
}

static int jacobian(double, N_Vector state, N_Vector, SUNMatrix out, void*, N_Vector, N_Vector, N_Vector) {
    const double* y = NV_DATA_S(state);
    double first[] = {-a, 1e4 * y[2], 1e4 * y[1]}, last[] = {0, 2 * b * y[1], 0};
    for (int j = 0; j < 3; j++) {
        SM_ELEMENT_D(out, 0, j) = first[j];
        SM_ELEMENT_D(out, 1, j) = -first[j] - last[j];
        SM_ELEMENT_D(out, 2, j) = last[j];
    }
    return 0;
}

int main(int, char** arguments) {
    SUNContext context;
    SUNContext_Create(nullptr, &context);
    N_Vector y = N_VNew_Serial(3, context);
    N_VConst(0, y);
    void* solver = CVodeCreate(CV_BDF, context);
    CVodeInit(solver, rates, 0, y);
    SUNMatrix matrix = SUNDenseMatrix(3, 3, context);
    CVodeSetLinearSolver(solver, SUNLinSol_Dense(y, matrix, context), matrix);
    CVodeSetJacFn(solver, jacobian);
    CVodeSetMaxNumSteps(solver, 1000000);
    serve(range(arguments + 2), range(arguments + 4), [&](double p, double q, double tolerance) {
        a = p, b = q;
        N_VConst(0, y);
        NV_Ith_S(y, 0) = 1;
        CVodeReInit(solver, 0, y);
        CVodeSStolerances(solver, tolerance, tolerance);
        double reached;
        if (CVode(solver, 1e4, y, &reached, CV_NORMAL) < 0) std::exit(1);
        return NV_Ith_S(y, 2);
    });
}
