// What JavaScriptCore's shell runs. `shellArguments`, `readFile` and `print` come from the shell.
import './web-basics';
import { faultOf } from './check';

print(JSON.stringify(shellArguments.map((path) => faultOf(path, readFile(path, 'binary')) ?? null)));
