ALTER TABLE jobs ADD COLUMN signalled INTEGER NOT NULL DEFAULT 0;
-- Every row is written, since `undo` cannot see the default of a column that a row has never held.
UPDATE jobs SET signalled = 0;
UPDATE jobs SET signalled = signals.time
FROM (SELECT job, time FROM events WHERE kind = 'signalled') AS signals WHERE signals.job = jobs.number;

CREATE TABLE omissions (
  statement  INTEGER NOT NULL REFERENCES statements,
  clock      INTEGER NOT NULL,
  kind       TEXT NOT NULL,
  file       TEXT NOT NULL,
  line       INTEGER NOT NULL,
  name       TEXT NOT NULL,
  message    TEXT NOT NULL,
  unread_jcl INTEGER NOT NULL
);

-- Of all that format 1 did not see, it has a record of the rejected jobs alone.
INSERT INTO omissions
SELECT events.statement, events.time, 'rejected-job', jobs.file, jobs.line, coalesce(jobs.net || '.', '') || jobs.name,
       jobs.name || ' was rejected', 1
FROM events JOIN jobs ON jobs.number = events.job WHERE events.kind = 'ended' AND events.state = 'rejected';

CREATE TABLE variables (id INTEGER PRIMARY KEY, name TEXT NOT NULL, value TEXT NOT NULL, from_project INTEGER NOT NULL);
CREATE TABLE site_keywords (id INTEGER PRIMARY KEY, verb TEXT NOT NULL, name TEXT NOT NULL);

ALTER TABLE mains ADD COLUMN online INTEGER NOT NULL DEFAULT 1;
UPDATE mains SET online = 1;
