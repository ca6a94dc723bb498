import { balance } from './balance';

if (!balance()) process.exitCode = 1;
