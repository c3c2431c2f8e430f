package dev.munch.integration;

/** Compiles one project, with Maven or with Gradle. */
interface Build {
  /** Returns all that the tool prints, having checked whether it succeeds. */
  String run(boolean succeeds) throws Exception;
}
