// Generated from src/index.ts by `npm run library`. Do not edit.
/** Where in the user's input something stands. */
export interface Place {
	file?: string;
	/** Counted from 1, like `column`. */
	line?: number;
	column?: number;
	/** A case key such as `fields.u.initial` or `velocity[1]`. */
	key?: string;
	step?: number;
	time?: number;
}
export interface Diagnostic {
	place: Place;
	/** What is wrong, as a sentence. */
	cause: string;
	/** What to do about it, as a sentence. */
	fix: string;
}
/** An error that is written for the user and is shown without a stack trace. */
export declare class StillmeshError extends Error {
	readonly diagnostics: Diagnostic[];
	constructor(...diagnostics: Diagnostic[]);
}
/** The input is at fault, whether that shows on reading it or in a time step. */
export declare class InputError extends StillmeshError {
	readonly name = "InputError";
}
/** The input is valid, but the run could not be completed. */
export declare class RunError extends StillmeshError {
	readonly name = "RunError";
}
export type Dimension = 2 | 3;
export type Form = "convective" | "skew" | "conservative";
/** A conforming mesh of triangles or tetrahedra. */
export interface SimplexMesh {
	dimension: Dimension;
	/** `dimension` coordinates for each vertex. */
	points: Float64Array;
	/** `dimension + 1` vertices for each cell, in either orientation. */
	cellToVertices: Int32Array;
}
/**
 * The solution of one step on its active mesh. Together with the background mesh it is complete: nodal values are
 * listed in the order of `numberNodes` for these cells.
 */
export interface Frame {
	step: number;
	time: number;
	order: number;
	geometryOrder: number;
	/** The active cells of the background mesh, ascending. */
	cells: Int32Array;
	cellClasses: Uint8Array;
	/** At the nodes of `geometryOrder`. */
	levelSet: Float64Array;
	/** At the nodes of `order`. */
	fields: Record<string, Float64Array>;
}
export interface FieldRecord {
	mass: number;
	/** Over the physical domain, like `max` and `l2`. */
	min: number;
	max: number;
	l2: number;
	/** With `exact` only: the L2 norms of the error and of its gradient. */
	errorL2?: number;
	errorH1?: number;
	/** By probe name; null while the probe is outside the domain. */
	probes: Record<string, number | null>;
}
/** What is measured at every step. Step 0 is the initial state. */
export interface StepRecord {
	step: number;
	time: number;
	volume: number;
	/** Summed over the fields. */
	unknowns: number;
	/** How far the active mesh extends the domain, as a length. */
	bandWidth: number;
	/** Of the linear solver, summed over the step's solves; a direct solve counts 1. */
	iterations: number;
	/** The largest relative residual among the step's solves. */
	residual: number;
	/** With `method.conditionNumber` only. */
	conditionNumber?: number;
	seconds: number;
	fields: Record<string, FieldRecord>;
}
export interface FieldSummary {
	min: number;
	max: number;
	mass: {
		initial: number;
		final: number;
		maxDrift: number;
	};
	errors?: {
		l2l2: number;
		l2h1: number;
		linfl2: number;
		finalL2: number;
	};
}
/** What the steps so far add up to. `volume` and `form` are absent, and `fields` empty, before step 0. */
export interface Results {
	steps: number;
	unknowns: number;
	form?: Form;
	seconds: {
		total: number;
	};
	volume?: {
		initial: number;
		final: number;
	};
	/** With `method.conditionNumber` only: the largest of any step. */
	conditionNumber?: number;
	warnings: string[];
	fields: Record<string, FieldSummary>;
}
/** Simplices with data that is linear on each: what is drawn and exported. */
export interface Grid {
	/** Always three coordinates for each point; z is 0 in 2D. */
	points: Float64Array;
	/** 2 for segments, 3 for triangles, 4 for tetrahedra. */
	cornersPerCell: number;
	cellToPoints: Int32Array;
	/** For each cell, its parent's position in the frame's `cells`. */
	cellToParent: Int32Array;
	/** The level set, at the points. */
	levelSet: Float64Array;
	/** The fields by name, at the points. */
	fields: Record<string, Float64Array>;
}
export interface CaseOptions {
	/** Names the case in messages, and gives it its name if it has none. */
	file?: string;
	/** Each `PATH=VALUE`, such as `mesh.refine=4`, where VALUE is YAML. */
	overrides?: readonly string[];
	/** The contents of its input files, by their paths as the case writes them or as its patterns match them. */
	files?: ReadonlyMap<string, Uint8Array>;
}
/** A case without the faults that show before its input files are decoded. It is plain data, and can cross to a thread. */
export interface Case {
	readonly name: string;
	/** The text with the overrides written in and the comments kept. */
	readonly text: string;
	/** The other files that it needs, by their paths as it writes them. Those of snapshots may be patterns. */
	readonly inputFiles: string[];
	/** The contents of those files. */
	readonly files: ReadonlyMap<string, Uint8Array>;
	/** What it was made from, to which messages refer. */
	readonly source: Omit<CaseOptions, "files"> & {
		text: string;
	};
}
export interface Step {
	record: StepRecord;
	form: Form;
	/** Those that are new in this step. */
	warnings: string[];
	/** The background mesh, which is the same at every step. */
	mesh: SimplexMesh;
	/** The finite element solution, as a project stores it. */
	frame(): Frame;
	/** The fields on the physical domain, cut at its boundary, as a VTK export has them. */
	domain(): Grid;
}
/** Reads the text of a case, YAML or JSON, and touches no file. Throws an InputError with every fault. */
export declare function parseCase(text: string, options?: CaseOptions): Case;
/** Reads a case file and the input files that it names, as `stillmesh run` does. Throws an InputError. */
export declare function readCase(path: string, options?: Pick<CaseOptions, "overrides">): Case;
/** Solves each step when it is asked for, from step 0, the initial state. Throws InputError or RunError. */
export declare function simulate(parsed: Case): Generator<Step>;
/** What steps from step 0 on add up to: the figures of a run's summary. */
export declare function summarise(steps: Iterable<Pick<Step, "record" | "form" | "warnings">>): Results;

export {};
