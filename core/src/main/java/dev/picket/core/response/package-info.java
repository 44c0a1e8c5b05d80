/** Each player's best response, and the step from a defence in the compiled game back to a verified plan. */
package dev.picket.core.response;
