// What the C++ peers share: the grid, and the protocol that sweep.py describes.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Range {
    double low, high;
    double at(int i, int n) const { return low + (high - low) * i / (n - 1); }
};

inline Range range(char** ends) { return {std::atof(ends[0]), std::atof(ends[1])}; }

template <class Solve> void serve(Range p, Range q, Solve solve) {
    int n, threads;
    double tolerance;
    while (std::scanf("%d %lf %d", &n, &tolerance, &threads) == 3) {
        std::vector<double> results(n * n);
        auto start = std::chrono::steady_clock::now();
        for (int i = 0; i < n * n; i++) results[i] = solve(p.at(i / n, n), q.at(i % n, n), tolerance);
        std::printf("%.9f", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        for (double result : results) std::printf(" %.17g", result);
        std::printf("\n");
        std::fflush(stdout);
    }
}
