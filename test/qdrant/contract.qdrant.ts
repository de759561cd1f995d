import { libraryContract } from "../store/contract.js";
import { multiProcessContract } from "../store/multi-process-contract.js";
import { newStore } from "./server.js";

libraryContract(newStore);
multiProcessContract(newStore, { pages: 5, kills: 4 });
