using BacklogPS.Model;

namespace BacklogPS.Tables;

/// <summary>Where a reader says what it found. A fault that ends the whole file is thrown, not logged.</summary>
internal interface IImportLog
{
    WorkMonitor Monitor { get; }

    void Detected(string message);

    void Warn(string message);

    /// <summary>A row or item that was left out. The rest goes on.</summary>
    void Reject(BacklogException fault);

    /// <summary>Comes once for each table of demand, when all its rows have been read.</summary>
    void Account(TableAccount account);
}
