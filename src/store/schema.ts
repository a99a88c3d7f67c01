/** "Stil" in ASCII, in the header of every project file. */
export const APPLICATION_ID = 0x5374696c;

/**
 * Entry n turns format n into format n + 1, and format 0 is an empty file. An entry that has been released never
 * changes. docs/project-file.md describes the result.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE files (
    hash TEXT PRIMARY KEY,
    size INTEGER NOT NULL,
    data BLOB NOT NULL
  ) STRICT;

  CREATE TABLE meshes (
    hash TEXT PRIMARY KEY,
    dimension INTEGER NOT NULL,
    bounds TEXT NOT NULL,
    points BLOB NOT NULL,
    cell_vertices BLOB NOT NULL
  ) STRICT;

  CREATE TABLE cases (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    modified TEXT NOT NULL,
    source_file TEXT,
    text TEXT NOT NULL
  ) STRICT;

  CREATE TABLE case_files (
    case_id INTEGER NOT NULL REFERENCES cases ON DELETE CASCADE,
    name TEXT NOT NULL,
    hash TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (case_id, name)
  ) STRICT;

  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    created TEXT NOT NULL,
    meaning TEXT NOT NULL UNIQUE,
    plan TEXT NOT NULL,
    fields TEXT NOT NULL,
    overrides TEXT NOT NULL,
    case_text TEXT NOT NULL
  ) STRICT;

  CREATE TABLE study_files (
    study_id INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    name TEXT NOT NULL,
    hash TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (study_id, name)
  ) STRICT;

  CREATE TABLE study_cells (
    study_id INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    position INTEGER NOT NULL,
    variant INTEGER NOT NULL,
    space_level INTEGER NOT NULL,
    time_level INTEGER NOT NULL,
    run_id INTEGER REFERENCES runs ON DELETE SET NULL,
    error TEXT,
    differences TEXT,
    PRIMARY KEY (study_id, position)
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    created TEXT NOT NULL,
    release TEXT NOT NULL,
    status TEXT NOT NULL,
    owner TEXT,
    error TEXT,
    planned_steps INTEGER NOT NULL,
    results TEXT NOT NULL,
    dimension INTEGER NOT NULL,
    field_names TEXT NOT NULL,
    mesh_hash TEXT REFERENCES meshes,
    case_id INTEGER REFERENCES cases ON DELETE SET NULL,
    study_id INTEGER REFERENCES studies ON DELETE SET NULL,
    meaning TEXT,
    case_text TEXT NOT NULL,
    notes TEXT NOT NULL DEFAULT ''
  ) STRICT;

  CREATE INDEX runs_by_meaning ON runs (meaning);

  CREATE TABLE run_files (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    name TEXT NOT NULL,
    hash TEXT NOT NULL REFERENCES files,
    PRIMARY KEY (run_id, name)
  ) STRICT;

  CREATE TABLE run_probes (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    name TEXT NOT NULL,
    position TEXT NOT NULL,
    PRIMARY KEY (run_id, name)
  ) STRICT;

  CREATE TABLE steps (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    step INTEGER NOT NULL,
    time REAL NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (run_id, step)
  ) STRICT;

  CREATE TABLE restart_points (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    release TEXT NOT NULL,
    step INTEGER NOT NULL,
    state BLOB NOT NULL,
    data BLOB NOT NULL
  ) STRICT;

  CREATE TABLE frames (
    run_id INTEGER NOT NULL,
    step INTEGER NOT NULL,
    element_order INTEGER NOT NULL,
    geometry_order INTEGER NOT NULL,
    cells BLOB NOT NULL,
    cell_classes BLOB NOT NULL,
    level_set BLOB NOT NULL,
    PRIMARY KEY (run_id, step),
    FOREIGN KEY (run_id, step) REFERENCES steps ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE frame_fields (
    run_id INTEGER NOT NULL,
    step INTEGER NOT NULL,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (run_id, step, position),
    FOREIGN KEY (run_id, step) REFERENCES frames ON DELETE CASCADE
  ) STRICT;
  `,
];
