// npm runs this after it installs, before it packs, and in the clone that it makes of a git dependency.
import { build, install } from './steps.js';

install();
build();
