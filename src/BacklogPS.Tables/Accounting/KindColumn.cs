using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Roles;
using BacklogPS.Tables.Shapes;

namespace BacklogPS.Tables.Accounting;

/// <summary>An unused column that may say what kind of row each is, such as a movement type or a status. Ask once all are seen.</summary>
internal sealed class KindColumn(ColumnProfile column, HistoryLayout layout)
{
    /// <summary>A column with more different values than this describes orders, unless it is named as one of types or statuses.</summary>
    private const int MostKinds = 8, MostNamedKinds = 200;

    private readonly Dictionary<string, Kind> _kinds = new(Names.ItemComparer);
    private readonly bool _isMovement = ColumnWords.IsMovement(column.Name) || HasMovementCodes(column);
    private readonly int _mostKinds = ColumnWords.IsKind(column.Name) || HasMovementCodes(column) ? MostNamedKinds : MostKinds;

    /// <summary>Most rows are of the same kind as the one before.</summary>
    private Kind? _latest;

    public ColumnProfile Column => column;

    /// <summary>The commonest first.</summary>
    public List<string> Values => Kinds.ConvertAll(kind => kind.Name);

    /// <summary>The sum of the rows that are known to be sales.</summary>
    public double Sales => Kinds.Where(kind => MovementOf(kind) == Movement.Sale).Sum(kind => kind.Sum);

    /// <summary>Whether the user has chosen among its movements, or they are all sales and their returns.</summary>
    public bool ShowsOnlyDemand => (IsChosen && (_isMovement || Sales != 0)) || (Kinds.Count > 0 && Kinds.TrueForAll(IsKnownDemand));

    public bool IsDoubtful => !IsChosen && (IsMark ? Kinds.Exists(kind => Cell.YesOrNo(kind.Name) != false) : MixesKinds);

    /// <summary>Returns that the user has kept, though they have the sign of sales.</summary>
    public List<string> AddedReturns => IsChosen && Sales != 0
        ? [.. Kinds.Where(kind => MovementOf(kind) == Movement.Return && !IsNetted(kind)).Select(kind => kind.Name)]
        : [];

    /// <summary>The values to keep, if their names tell. Null if they leave out nothing, or everything.</summary>
    public List<string>? Demand
    {
        get
        {
            // Beside a known code of sales, other codes are other movements. Other words may well be more ways to sell.
            bool MayBeDemand(Kind kind) => IsKnownDemand(kind)
                || (MovementOf(kind) == Movement.Unknown && !(Sales != 0 && Cell.IsNumber(kind.Name)));

            var delivered = Kinds.FindAll(kind => Movements.GoesToCustomer(column.Name, kind.Name));
            var kept = delivered.Count > 0 ? delivered : Kinds.FindAll(IsMark ? kind => Cell.YesOrNo(kind.Name) == false : MayBeDemand);
            var keepsSome = IsMark || kept.Exists(kind => MovementOf(kind) != Movement.Return);
            string[] empty = HasEmptyCells || (IsMark && kept.Count == 0) ? [""] : [];
            return keepsSome && kept.Count < Kinds.Count ? [.. kept.Select(kind => kind.Name), .. empty] : null;
        }
    }

    private List<Kind> Kinds => field ??=
    [
        .. _kinds.Values.Where(kind => kind.Name != "-" && !Totals.IsLabel(kind.Name))
            .OrderByDescending(kind => kind.Rows).ThenBy(kind => kind.Name, StringComparer.Ordinal),
    ];

    private bool HasEmptyCells { get; set; }

    private bool IsMark => ColumnWords.IsCancellation(column.Name);

    private bool IsChosen => layout.Survey.Table.Filter?.Chooses(column.Index) == true;

    private bool MixesKinds
    {
        get
        {
            // Order lines have numbers and notes of their own. The rows of a pivot table differ only in what they are about.
            var isLabel = layout.Periods is null && ColumnWords.IsLabel(column.Name);
            var sortsRows = _isMovement || ColumnWords.IsKind(column.Name)
                || Kinds.Exists(kind => Movements.GoesToCustomer(column.Name, kind.Name))
                || (!isLabel && !ColumnWords.IsParty(column.Name) && layout.Splits(column));
            return Kinds.Count > 1 && Kinds.Count <= _mostKinds && !Kinds.TrueForAll(IsKnownDemand)
                && (sortsRows || Kinds.Exists(kind => MovementOf(kind) is not (Movement.Unknown or Movement.Sale)));
        }
    }

    public static bool IsWorthWatching(ColumnProfile column, HistoryLayout layout)
    {
        var namesYears = (column.Key.Contains("year") || column.Key.Contains("jahr")) && !layout.Timeline.Exists;
        var holdsKinds = column.IsText || column.IsEmpty || namesYears || ColumnWords.IsType(column.Name) || column.Key == "status";
        return ColumnWords.IsCancellation(column.Name) || ColumnWords.IsMovement(column.Name) || HasMovementCodes(column)
            || (ColumnWords.IsKind(column.Name) && !column.IsNumeric && !column.IsDate) || (holdsKinds && column.Kinds.Count <= MostKinds);
    }

    public void See(object? cell, double quantity)
    {
        if (cell is null)
        {
            HasEmptyCells = true;
        }
        else if (_kinds.Count <= _mostKinds)
        {
            var name = Cell.Text(cell);
            if (_latest?.Name != name && !_kinds.TryGetValue(name, out _latest))
            {
                _kinds[name] = _latest = new Kind(name);
            }

            _latest!.Rows++;
            _latest.Sum += quantity;
        }
    }

    /// <summary>Under a header in any language: a few numbers of three digits, of which one is SAP's for a delivery.</summary>
    private static bool HasMovementCodes(ColumnProfile column) => column.Numbers.IsWithin(101, 999) && column.Kinds.Contains("601")
        && column.Kinds.Count <= MostKinds && column.HasRepeats && !ColumnWords.IsParty(column.Name) && !ColumnWords.IsPrice(column.Name);

    private bool IsKnownDemand(Kind kind) => MovementOf(kind) == Movement.Sale || (MovementOf(kind) == Movement.Return && IsNetted(kind));

    /// <summary>Whether its sign is against that of the other rows, so that adding it takes it off.</summary>
    private bool IsNetted(Kind kind) => kind.Sum * (Sales != 0 ? Sales : Kinds.Sum(other => other.Sum) - kind.Sum) < 0;

    /// <summary>Numbers, and words such as Transfer, are movements only in a column that is known to hold those.</summary>
    private Movement MovementOf(Kind kind) => kind.Movement switch
    {
        _ when Cell.IsNumber(kind.Name) && !_isMovement => Movement.Unknown,
        Movement.Internal when !ColumnWords.IsKind(column.Name) && !Kinds.Exists(own => own.Movement == Movement.Sale) => Movement.Unknown,
        var movement => movement,
    };

    private sealed class Kind(string name)
    {
        public string Name => name;

        public Movement Movement { get; } = Movements.Of(name);

        public int Rows { get; set; }

        public double Sum { get; set; }
    }
}
