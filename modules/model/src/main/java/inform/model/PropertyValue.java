package inform.model;

/** What one object holds for one property: one word or more. A pass may replace the values in place. */
public record PropertyValue(Property property, Value[] values, boolean isPrivate, int position) {}
