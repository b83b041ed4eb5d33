-- Live elections. Nothing here says who anyone is, where they voted from, or when.
CREATE TABLE poll (
    id          TEXT    NOT NULL PRIMARY KEY,
    host_hash   TEXT    NOT NULL, -- the SHA-256 of the host's key, in hexadecimal
    question    TEXT    NOT NULL,
    candidates  TEXT    NOT NULL, -- one to a line
    seats       INTEGER NOT NULL,
    hides_tally BOOLEAN NOT NULL,
    closed      BOOLEAN NOT NULL, -- by its host; it also closes by itself
    closes_at   BIGINT  NOT NULL, -- seconds since 1970
    revision    BIGINT  NOT NULL  -- rises with every change to the poll or its ballots
);

CREATE TABLE ballot (
    poll_id    TEXT NOT NULL REFERENCES poll (id),
    voter_hash TEXT NOT NULL, -- the SHA-256 of a random token that one browser holds for this poll alone
    ranks      TEXT NOT NULL, -- for each candidate, with spaces between: 1 for first, 0 for left out
    PRIMARY KEY (poll_id, voter_hash)
);
