import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/** Hipparchus on Munz's basic model, under the protocol that sweep.py describes. */
public final class HipparchusGrid {
    private record Szr(double beta, double alpha) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 3;
        }

        @Override
        public double[] computeDerivatives(double t, double[] y) {
            double meetings = y[0] * y[1];
            return new double[] {
                -beta * meetings - 1e-4 * y[0],
                (beta - alpha) * meetings + 1e-4 * y[2],
                1e-4 * y[0] + alpha * meetings - 1e-4 * y[2]
            };
        }
    }

    public static void main(String[] unused) {
        for (Scanner requests = new Scanner(System.in); requests.hasNextLine(); ) {
            String[] request = requests.nextLine().split(" ");
            int n = Integer.parseInt(request[0]);
            double tolerance = Double.parseDouble(request[1]);
            var solver = new DormandPrince54Integrator(1e-12, 10, tolerance, tolerance);
            double[] results = new double[n * n];
            long start = System.nanoTime();
            for (int i = 0; i < results.length; i++) {
                Szr model = new Szr(0.002 + 0.018 * (i / n) / (n - 1), 0.001 + 0.009 * (i % n) / (n - 1));
                results[i] = solver.integrate(model, new ODEState(0, new double[] {500, 1, 0}), 10)
                        .getPrimaryState()[1];
            }
            System.out.println((System.nanoTime() - start) / 1e9 + " "
                    + Arrays.stream(results).mapToObj(Double::toString).collect(Collectors.joining(" ")));
        }
    }
}
