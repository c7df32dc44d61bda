// The script of the lite engine's worker.

import * as lite from "../generated/lite.js";
import { serve } from "./serve.js";

serve(lite);
