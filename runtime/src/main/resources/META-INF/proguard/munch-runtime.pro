# These annotations are for tools to read, and are not there at run time.
-dontwarn org.jspecify.annotations.**
-dontwarn org.intellij.lang.annotations.**
