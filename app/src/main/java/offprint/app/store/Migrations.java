package offprint.app.store;

import java.util.Arrays;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;

/** Brings a database up to this release's format. A format is the number of the last migration. */
final class Migrations {
    private Migrations() {}

    /** Flyway itself would pass over migrations that it does not know, and the server would then fail on their tables. */
    static void apply(DataSource database) {
        Flyway flyway = Flyway.configure()
                .dataSource(database)
                .locations("classpath:migrations")
                .failOnMissingLocations(true)
                .load();
        MigrationInfo[] migrations = flyway.info().all();
        int found = last(migrations, MigrationInfo::isApplied);
        int known = last(migrations, migration -> migration.getState().isResolved());
        if (found > known) {
            throw new NewerFormatException(found, known);
        }
        flyway.migrate();
    }

    private static int last(MigrationInfo[] migrations, Predicate<MigrationInfo> wanted) {
        return Arrays.stream(migrations)
                .filter(wanted)
                .mapToInt(migration -> migration.getVersion().getMajor().intValue())
                .max()
                .orElse(0);
    }
}
