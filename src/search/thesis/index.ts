export { genetic } from './genetic.ts';
export { hillclimb } from './hillclimb.ts';
export { memetic } from './memetic.ts';
