import { ApiError } from "../api/http.js";
import { signIn } from "../api/session.js";
import { card } from "../components/blocks.js";
import { h } from "../components/dom.js";
import { field, textInput } from "../components/fields.js";
import { form, refusal } from "../components/form.js";

/** @param {import("../app/page.js").Page} page */
export function signInView(page) {
  page.setTitle("Sign in");
  const token = textInput({
    type: "password",
    required: true,
    pattern: "\\s*[!-~]+\\s*",
    autocomplete: "current-password",
  });
  return h(
    "div",
    "narrow",
    card(
      {
        title: "Sign in to Headroom",
        lead: "Networks are confidential, so this installation asks for an access token.",
      },
      form(
        {
          verb: "Sign in",
          submit: () => signIn(token.value.trim()),
          explain: (error) =>
            refusal(
              error instanceof ApiError && error.status === 401
                ? "That token is not accepted."
                : error.message,
            ),
        },
        field(
          "Access token",
          token,
          "A viewer's token reads results. A planner's token also uploads, runs and deletes.",
        ),
      ),
    ),
  );
}
