import { keyed } from '../../rules/check.ts';

export type ThesisParameters = Record<string, never>;

export const thesisParametersSchema = () => keyed({});
