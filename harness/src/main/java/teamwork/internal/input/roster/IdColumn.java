package teamwork.internal.input.roster;

/**
 * A column that identifies students.
 *
 * @param column its place in the list
 * @param name its heading in a file of groups
 */
public record IdColumn(int column, String name) {}
