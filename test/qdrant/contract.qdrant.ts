import { libraryContract } from "../store/contract.js";
import { processContract } from "../store/process-contract.js";
import { newPlace } from "./server.js";

libraryContract(newPlace);
processContract(newPlace, { pages: 5, kills: 4 });
