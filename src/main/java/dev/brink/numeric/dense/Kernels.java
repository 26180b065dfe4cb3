package dev.brink.numeric.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Finds the kernels that this JVM can run well. */
public final class Kernels {
    private Kernels() {}

    public static Kernel scalar() {
        return new ScalarKernel();
    }

    /** The vector kernel where it runs at full speed, and otherwise the scalar one. */
    public static Kernel fastest() {
        return Fastest.KERNEL;
    }

    private static final class Fastest {
        static final Kernel KERNEL = load();

        private static Kernel load() {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
                return scalar();
            }
            try {
                return compilesVectors()
                        ? Class.forName("dev.brink.numeric.simd.VectorKernel")
                                .asSubclass(Kernel.class)
                                .getConstructor()
                                .newInstance()
                        : scalar();
            } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException unavailable) {
                return scalar();
            }
        }

        /** Without fused multiply-add, or without the optimising compiler, vectors are emulated and very slow. */
        private static boolean compilesVectors() {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && vm.getVMOption("UseFMA").getValue().equals("true")
                    && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        }
    }
}
