using BacklogPS.Tables.Cells;

namespace BacklogPS.Tables.Fields;

/// <summary>A table of things, such as items or lines: all that the reader needs to know of it.</summary>
/// <param name="name">The parameter that takes it, which is also the name of its sheet in a workbook.</param>
/// <param name="fields">Its columns.</param>
internal sealed class TableKind(string name, params Field[] fields)
{
    public string Name => name;

    public IReadOnlyList<Field> Fields => fields;

    /// <summary>The keys of other names for its sheet, with spaces between them.</summary>
    public string OtherSheets { get; init; } = "";

    /// <summary>Whether its other columns go into the result.</summary>
    public bool CarriesColumns { get; init; }

    /// <summary>
    /// Whether its parameter may replace its sheet with no problem raised, as when other hours are tried. That is safe where a row that
    /// is missing raises one of its own.
    /// </summary>
    public bool MayReplaceSheet { get; init; }

    /// <summary>Whether a header must be just a field's name, since nothing would convert a unit in it.</summary>
    public bool HasBareHeaders { get; init; }

    public Heading Read(string header) => HasBareHeaders
        ? new Heading(header, Array.Find(fields, one => one.Keys.Contains(Names.Key(header))))
        : Heading.Read(header, fields);

    public bool NamesSheet(string sheet) =>
        Names.Key(sheet) is { Length: > 0 } key && (key == Names.Key(name) || OtherSheets.Split(' ').Contains(key));

    public override string ToString() => Name;
}
