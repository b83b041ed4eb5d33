-- Worksheets, the votes of their rooms, and their homework. A hash is a SHA-256 in hexadecimal.
CREATE TABLE worksheet (
    id          TEXT    NOT NULL PRIMARY KEY,
    host_hash   TEXT    NOT NULL,
    body        TEXT    NOT NULL, -- its title and items, as in its saved file but with no data
    revision    BIGINT  NOT NULL, -- rises with every change to the body
    made_at     BIGINT  NOT NULL, -- seconds since 1970
    tries       INTEGER NOT NULL, -- for each question; 0 until it is set as homework
    takes_names BOOLEAN NOT NULL, -- whether a student may join by typing a name
    closes_at   BIGINT  NOT NULL, -- seconds since 1970, or 0 for never
    zone        TEXT    NOT NULL  -- in which times are typed and shown
);

-- What the phones are being asked.
CREATE TABLE room (
    worksheet_id TEXT    NOT NULL PRIMARY KEY REFERENCES worksheet (id),
    item_id      TEXT    NOT NULL, -- empty until something is asked
    round        INTEGER NOT NULL, -- 1, or 2 for the vote after discussion
    is_open      BOOLEAN NOT NULL,
    shows_split  BOOLEAN NOT NULL,
    revision     BIGINT  NOT NULL  -- rises with every change that a phone should see
);

CREATE TABLE room_vote (
    worksheet_id TEXT    NOT NULL REFERENCES worksheet (id),
    item_id      TEXT    NOT NULL,
    round        INTEGER NOT NULL,
    voter_hash   TEXT    NOT NULL, -- of a random token that one browser holds, which is not tied to any student
    answer       TEXT    NOT NULL,
    PRIMARY KEY (worksheet_id, item_id, round, voter_hash)
);

CREATE TABLE student (
    id           TEXT    NOT NULL PRIMARY KEY,
    worksheet_id TEXT    NOT NULL REFERENCES worksheet (id),
    name         TEXT    NOT NULL, -- an identifier from the instructor's list, or what the student typed
    folded_name  TEXT    NOT NULL, -- the same in lower case
    code_hash    TEXT    NOT NULL,
    listed       BOOLEAN NOT NULL,
    closes_at    BIGINT  NOT NULL, -- an extension, or 0 for none
    UNIQUE (worksheet_id, folded_name),
    UNIQUE (worksheet_id, code_hash)
);

-- An item as it was when some student began it.
CREATE TABLE item_version (
    worksheet_id TEXT NOT NULL REFERENCES worksheet (id),
    hash         TEXT NOT NULL, -- of the body
    body         TEXT NOT NULL,
    PRIMARY KEY (worksheet_id, hash)
);

CREATE TABLE attempt (
    worksheet_id TEXT             NOT NULL,
    student_id   TEXT             NOT NULL REFERENCES student (id),
    item_id      TEXT             NOT NULL,
    item_hash    TEXT             NOT NULL,
    seed         BIGINT           NOT NULL,
    used         INTEGER          NOT NULL, -- tries, or the moves of a drill
    score        DOUBLE PRECISION NOT NULL, -- from 0 to 1
    finished     BOOLEAN          NOT NULL,
    PRIMARY KEY (worksheet_id, student_id, item_id)
);

CREATE TABLE answer (
    worksheet_id TEXT             NOT NULL,
    student_id   TEXT             NOT NULL REFERENCES student (id),
    item_id      TEXT             NOT NULL,
    number       INTEGER          NOT NULL, -- from 1
    given        TEXT             NOT NULL, -- a JSON list of what was typed or chosen
    score        DOUBLE PRECISION NOT NULL,
    mistake      TEXT             NOT NULL, -- the same for one mistake in any variant, and empty if it has no name
    told         TEXT             NOT NULL, -- that mistake in words, as Markdown
    PRIMARY KEY (worksheet_id, student_id, item_id, number)
);
