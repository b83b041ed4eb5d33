-- Long field values and short links, each under a hash of its text.
CREATE TABLE saved_text (
    kind     TEXT    NOT NULL, -- 'field' or 'link'
    id       TEXT    NOT NULL, -- the first 80 bits of the SHA-256 of the body's UTF-8, in hexadecimal
    size     BIGINT  NOT NULL, -- bytes in the body
    saved_at BIGINT  NOT NULL, -- seconds since 1970
    kept     BOOLEAN NOT NULL, -- false for a draft
    body     TEXT    NOT NULL,
    PRIMARY KEY (kind, id)
);

-- Finds the oldest draft, and adds up the sizes without reading the bodies.
CREATE INDEX saved_text_by_age ON saved_text (kept, saved_at, size);
