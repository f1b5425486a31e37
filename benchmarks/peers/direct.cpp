// Gillespie's direct method for models/epidemic.horde. Prints the mean and standard deviation of R at the end.
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>

int main(int, char** argv) {
    const int runs = std::atoi(argv[1]);
    const double beta = 0.3, gamma = 0.1, n = 10000, end = 300;
    std::mt19937_64 random(1);
    const auto uniform = [&] { return static_cast<double>(random() >> 11) * 0x1p-53; };
    double sum = 0, squares = 0;
    for (int run = 0; run < runs; run++) {
        double s = n - 10, i = 10, t = 0;
        while (i > 0) {
            const double infection = beta / n * s * i, total = infection + gamma * i;
            t -= std::log(1 - uniform()) / total;
            if (t > end) break;
            if (uniform() * total < infection) {
                s--;
                i++;
            } else {
                i--;
            }
        }
        const double r = n - s - i;
        sum += r;
        squares += r * r;
    }
    std::printf("%.17g %.17g\n", sum / runs, std::sqrt((squares - sum * sum / runs) / (runs - 1)));
}
