package offprint.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/** An open database whose tables are up to date. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 4;
    private static final int PATIENCE_MILLIS = 5000;

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    private Database(HikariDataSource pool) {
        this.pool = pool;
        this.jdbi = Jdbi.create(pool);
    }

    /** Opens the SQLite file in a folder, making both if need be. */
    public static Database open(Path folder) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL); // a link is on the disk before it is handed out
        sqlite.setBusyTimeout(PATIENCE_MILLIS);
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:sqlite:" + folder.resolve("offprint.db").toUri());
        config.setDataSourceProperties(sqlite.toProperties());
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(PATIENCE_MILLIS);
        try {
            Files.createDirectories(folder);
            HikariDataSource pool = new HikariDataSource(config);
            Flyway.configure()
                    .dataSource(pool)
                    .locations("classpath:migrations")
                    .failOnMissingLocations(true)
                    .load()
                    .migrate();
            return new Database(pool);
        } catch (IOException | RuntimeException failure) {
            throw new StoreException("Cannot keep data in " + folder + " (" + failure.getMessage() + ")", failure);
        }
    }

    /** Each statement commits by itself. */
    <T> T with(HandleCallback<T, RuntimeException> work) {
        try {
            return jdbi.withHandle(work);
        } catch (JdbiException failure) {
            throw new StoreException("the database failed", failure);
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
