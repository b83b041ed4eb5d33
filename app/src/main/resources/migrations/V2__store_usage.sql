-- One row: the sum of saved_text.size, kept up to date so that a save need not add up every text.
CREATE TABLE store_usage (
    bytes BIGINT NOT NULL
);

INSERT INTO store_usage (bytes) SELECT COALESCE(SUM(size), 0) FROM saved_text;
