import type { MaskInput } from '../mask/mask.ts';
import type { Improvement, ImproveOptions } from './types.ts';

export declare function improve(mask: MaskInput, options?: ImproveOptions): Promise<Improvement>;
