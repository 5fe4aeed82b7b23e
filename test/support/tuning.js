// The tests run thousands of short conversions, as the command line does.
import { tuneEngine } from '../../dist/cli/tuning.js';

tuneEngine();
