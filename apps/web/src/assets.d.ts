/** The page's files, by the path that serves each. The build writes the module. */
export declare const assets: Record<string, { type: string; body: string }>;
