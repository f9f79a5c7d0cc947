-- The site. In each table, id gives the order.
CREATE TABLE mains (id INTEGER PRIMARY KEY, name TEXT NOT NULL, up INTEGER NOT NULL, online INTEGER NOT NULL DEFAULT 1);
CREATE TABLE nodes (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
CREATE TABLE classes_off (id INTEGER PRIMARY KEY, class TEXT NOT NULL, main TEXT NOT NULL);
CREATE TABLE procedure_libraries (id INTEGER PRIMARY KEY, library TEXT, data_set TEXT NOT NULL);

CREATE TABLE job_groups (
  id      INTEGER PRIMARY KEY,
  name    TEXT NOT NULL,
  barrier INTEGER  -- NULL for BAR=PRTY
);

CREATE TABLE initiators (
  id         INTEGER PRIMARY KEY,
  job_group  TEXT NOT NULL,
  main       TEXT NOT NULL,
  initiators INTEGER,  -- NULL for no limit
  enabled    INTEGER NOT NULL
);

CREATE TABLE classes (
  id        INTEGER PRIMARY KEY,
  name      TEXT NOT NULL,
  job_group TEXT NOT NULL,
  priority  INTEGER,
  failure   TEXT,
  mains     INTEGER NOT NULL  -- a bit for each, the lowest for the first
);

CREATE TABLE class_limits (
  id    INTEGER PRIMARY KEY,
  class TEXT NOT NULL,
  main  TEXT,  -- NULL for TDEPTH and TLIMIT
  other TEXT,  -- NULL for TDEPTH and MDEPTH
  most  INTEGER NOT NULL
);

CREATE TABLE output_limits (
  id      INTEGER PRIMARY KEY,
  kind    TEXT NOT NULL,
  amount  INTEGER,
  action  TEXT,
  percent INTEGER
);

CREATE TABLE deadline_types (
  id             INTEGER PRIMARY KEY,
  type           TEXT NOT NULL,
  first_priority INTEGER NOT NULL,
  first_is_rise  INTEGER NOT NULL,
  lead           INTEGER NOT NULL,
  step_priority  INTEGER NOT NULL,
  step_is_rise   INTEGER NOT NULL,
  interval       INTEGER NOT NULL
);

CREATE TABLE data_sets (
  id         INTEGER PRIMARY KEY,
  name       TEXT NOT NULL,
  is_library INTEGER NOT NULL,
  path       TEXT NOT NULL,
  text       TEXT,
  first_line INTEGER NOT NULL
);

CREATE TABLE variables (id INTEGER PRIMARY KEY, name TEXT NOT NULL, value TEXT NOT NULL, from_project INTEGER NOT NULL);
CREATE TABLE site_keywords (id INTEGER PRIMARY KEY, verb TEXT NOT NULL, name TEXT NOT NULL);
