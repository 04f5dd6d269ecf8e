/** Opens the sample paper when the demo starts, and replays ink if asked. Never shipped. */
package org.texnib.demo.driver;
