// The script of the whole engine's worker.

import * as engine from "../generated/engine.js";
import { serve } from "./serve.js";

serve(engine);
