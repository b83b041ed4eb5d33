package offprint.app.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;

/** An open database whose tables are up to date: SQLite or PostgreSQL, with the same SQL for both. */
public final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final int CONNECTIONS = 6;
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration LONGEST_WAIT_TO_WRITE = Duration.ofSeconds(30);

    private final HikariDataSource pool;
    private final Jdbi jdbi;

    /** Writers wait here, in turn, so that a burst of them leaves connections for the readers. */
    private final Semaphore writers;

    /** While the database is out of reach, most requests are told so at once and do not each wait to find out. */
    private volatile long downUntil = System.nanoTime();

    private Database(HikariConfig config, int writersAtOnce) {
        config.setMaximumPoolSize(CONNECTIONS);
        config.setConnectionTimeout(PATIENCE.toMillis());
        pool = new HikariDataSource(config);
        try {
            Migrations.apply(pool);
        } catch (RuntimeException failure) {
            pool.close();
            throw failure;
        }
        jdbi = Jdbi.create(pool);
        writers = new Semaphore(writersAtOnce, true);
    }

    /** Opens the SQLite file in a folder, making both if need be. */
    public static Database open(Path folder) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL); // a link is on the disk before it is handed out
        sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        sqlite.setBusyTimeout((int) PATIENCE.toMillis());
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:sqlite:" + folder.resolve("offprint.db").toUri());
        config.setDataSourceProperties(sqlite.toProperties());
        try {
            Files.createDirectories(folder);
            return new Database(config, 1);
        } catch (NewerFormatException newer) {
            throw newer;
        } catch (IOException | RuntimeException failure) {
            throw new StoreException("Cannot keep data in " + folder + " (" + reason(failure) + ")", failure);
        }
    }

    /** Connects to PostgreSQL. The URL may hold a password, so no message repeats it. */
    public static Database connect(String jdbcUrl) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(jdbcUrl);
        config.addDataSourceProperty("socketTimeout", String.valueOf(LONGEST_WAIT_TO_WRITE.toSeconds()));
        try {
            return new Database(config, CONNECTIONS - 2);
        } catch (NewerFormatException newer) {
            throw newer;
        } catch (RuntimeException failure) {
            throw new StoreException(
                    "Cannot use the database (" + reason(failure).replace(jdbcUrl, "its URL") + ")", failure);
        }
    }

    <T> T read(HandleCallback<T, RuntimeException> work) {
        if (System.nanoTime() - downUntil < 0) {
            throw new StoreException("the database is out of reach", null);
        }
        try {
            return jdbi.withHandle(work);
        } catch (JdbiException failure) {
            if (failure instanceof ConnectionException) {
                downUntil = System.nanoTime() + PATIENCE.toNanos();
            }
            LOG.warn("The database failed: {}", reason(failure));
            throw new StoreException("the database failed", failure);
        }
    }

    /** One transaction, which is on the disk when this returns. */
    <T> T write(HandleCallback<T, RuntimeException> work) {
        try {
            if (!writers.tryAcquire(LONGEST_WAIT_TO_WRITE.toSeconds(), TimeUnit.SECONDS)) {
                throw new StoreException("the database is too busy", null);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new StoreException("the server is stopping", stopping);
        }
        try {
            return read(handle -> handle.inTransaction(work));
        } finally {
            writers.release();
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    /** The deepest cause, on one line. Outer messages quote the statement, and with it what a reader typed. */
    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return reason(cause);
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        return failure.getClass().getSimpleName() + ": " + message;
    }
}
