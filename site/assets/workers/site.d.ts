declare const SITE: { release: string; lists: Record<string, string[]>; hashes: Record<string, string> };
