import { startRouter } from "./app/router.js";
import { routes } from "./app/routes.js";
import { shell } from "./app/shell.js";

startRouter(routes, shell(document.body));
