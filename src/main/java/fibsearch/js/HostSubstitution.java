package fibsearch.js;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells the TeaVM compiler to use this package's {@link Host} wherever the code names the common one. */
public final class HostSubstitution extends SimpleSubstitutionPolicy {
    public HostSubstitution() {}

    @Override
    public void contribute(SubstitutionSink sink) {
        sink.selectClasses(named("fibsearch.common.Host")).replacePackage("fibsearch.common", "fibsearch.js");
    }
}
