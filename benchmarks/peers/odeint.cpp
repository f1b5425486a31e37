// Boost.odeint. Usage: odeint MODEL P_LOW P_HIGH Q_LOW Q_HIGH [reference | FILE.csv]
#include "sweep.hpp"
#include <array>
#include <boost/numeric/odeint.hpp>
#include <charconv>
#include <cmath>
#include <string>

namespace odeint = boost::numeric::odeint;

struct Szr {
    using State = std::array<double, 3>;
    static constexpr State start{500, 1, 0};
    static constexpr double end = 10;
    static constexpr int result = 1;
    double beta, alpha;
    void operator()(const State& y, State& rate, double) const {
        double meetings = y[0] * y[1];
        rate = {-beta * meetings - 1e-4 * y[0], (beta - alpha) * meetings + 1e-4 * y[2],
                1e-4 * y[0] + alpha * meetings - 1e-4 * y[2]};
    }
};

struct Stages {
    using State = std::array<double, 20>;
    static constexpr State start{999, 1};
    static constexpr double end = 100;
    static constexpr int result = 19;
    double beta, gamma;
    void operator()(const State& y, State& rate, double) const {
        double infectious = 0;
        for (int i = 10; i < 19; i++) infectious += y[i];
        double in = beta * y[0] * infectious / 1000;
        rate[0] = -in;
        for (int i = 1; i < 19; i++) {
            double out = (i < 10 ? 2 : gamma) * y[i];
            rate[i] = in - out;
            in = out;
        }
        rate[19] = in;
    }
};

struct Caution {
    using State = std::array<double, 3>;
    static constexpr State start{999, 1, 0};
    static constexpr double end = 100;
    static constexpr int result = 2;
    double beta, k;
    void operator()(const State& y, State& rate, double) const {
        double cases = beta * y[0] * y[1] * std::exp(-k * y[1]) / 1000;
        rate = {-cases, cases - 0.1 * y[1], 0.1 * y[1]};
    }
};

template <class Model, class Method> double solve(double p, double q, double tolerance) {
    auto y = Model::start;
    odeint::integrate_adaptive(odeint::make_controlled<Method>(tolerance, tolerance), Model{p, q}, y, 0.0, Model::end, 0.01);
    return y[Model::result];
}

template <class Solve> void write_csv(const char* name, Range p, Range q, Solve solve) {
    constexpr int n = 1000;
    std::FILE* file = std::fopen(name, "w");
    std::fputs("p,q,result\n", file);
    for (int i = 0; i < n * n; i++) {
        double a = p.at(i / n, n), b = q.at(i % n, n);
        char line[96], *next = line;
        for (double cell : {a, b, solve(a, b, 1e-8)}) {
            next = std::to_chars(next, line + sizeof line, cell).ptr;
            *next++ = ',';
        }
        next[-1] = '\n';
        std::fwrite(line, 1, next - line, file);
    }
    std::fclose(file);
}

template <class Model> void run(Range p, Range q, const std::string& mode) {
    using State = typename Model::State;
    auto dopri5 = [](double a, double b, double tolerance) {
        return solve<Model, odeint::runge_kutta_dopri5<State>>(a, b, tolerance);
    };
    if (mode.empty()) serve(p, q, dopri5);
    else if (mode == "reference") serve(p, q, solve<Model, odeint::runge_kutta_fehlberg78<State>>);
    else write_csv(mode.c_str(), p, q, dopri5);
}

int main(int count, char** arguments) {
    std::string model = arguments[1];
    auto chosen = model == "szr" ? run<Szr> : model == "stages" ? run<Stages> : run<Caution>;
    chosen(range(arguments + 2), range(arguments + 4), count > 6 ? arguments[6] : "");
}
