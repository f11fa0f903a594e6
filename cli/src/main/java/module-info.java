import org.jspecify.annotations.NullMarked;

/** The emu command. It exports nothing: its interface is the command line. */
@NullMarked
module org.emucalc.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.eclipse.elk.alg.layered;
    requires org.eclipse.elk.core;
    requires org.eclipse.elk.graph;
    requires org.eclipse.emf.common;
    requires org.eclipse.emf.ecore;
    requires org.emucalc.spectroscopy;
    requires org.jline.reader;
    requires org.jline.terminal;

    opens org.emucalc.cli to
            info.picocli;
    opens org.emucalc.cli.dialogue to
            info.picocli;
    opens org.emucalc.cli.explain to
            info.picocli;
    opens org.emucalc.cli.game to
            info.picocli;
    opens org.emucalc.cli.job to
            info.picocli;
    opens org.emucalc.cli.system to
            info.picocli;
}
