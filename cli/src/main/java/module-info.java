import org.jspecify.annotations.NullMarked;

/** The emu command. It exports nothing: its interface is the command line. */
@NullMarked
module org.emucalc.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.emucalc.spectroscopy;

    opens org.emucalc.cli to
            info.picocli;
}
