/** Makes this the pick at `depth` of the whole run. False where the node or its rows forbid it. */
export declare function take(depth: i32, pick: i32): bool;
/** The picks last taken are a subset that may reach the need. Returns the need of the whole problem from now on. */
export declare function found(): f64;
