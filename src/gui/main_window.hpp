#pragma once

#include <QMainWindow>
#include <map>
#include <set>

#include "gui/filing.hpp"
#include "gui/workspace.hpp"

class QStackedWidget;
class QVBoxLayout;

namespace hullvar::gui {

class ViewTabs;

/// The frame that the features fill: menus, tabs in the middle, and panels on both sides.
class MainWindow final : public QMainWindow, public Workspace {
public:
    MainWindow();
    ~MainWindow() override;

    Filing& filing() { return filing_; }

    Document& document() override { return document_; }
    QWidget* dialog_parent() override { return this; }
    void add_view(const QString& title, QWidget* view, int order) override;
    void show_view(QWidget* view) override;
    QDockWidget* add_panel(const QString& title, QWidget* panel, Side side) override;
    void add_controls(QWidget* controls, int order) override;
    QAction* add_action(Menu menu, const QString& text, std::function<void()> run,
                        const QKeySequence& shortcut = {}) override;
    void add_notice(QWidget* notice) override;
    void show_status(const QString& message) override;
    void add_opener(std::function<bool(const QString&)> open) override;
    bool start_project(Opened hull) override;
    QString ask_output_file(const QString& title, const QString& filters,
                            const QString& ending) override;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // In menus.cpp.
    void build_menus();
    void build_file_menu(QToolBar& tools);
    void finish_menus();
    void build_view_menu();

    void show_title();
    void show_hull_state();
    void widen_view(bool wide);
    void focus_next_part();

    Document document_;
    Filing filing_{*this};
    QStackedWidget* middle_;
    ViewTabs* views_;
    QVBoxLayout* centre_ = nullptr;  ///< The notices, then `middle_`.
    QVBoxLayout* controls_ = nullptr;
    std::multiset<int> control_orders_;
    std::map<Menu, QMenu*> menus_;
    std::map<Side, QDockWidget*> first_panels_;
    QList<QDockWidget*> panels_;
    QList<QDockWidget*> set_aside_;  ///< The panels that Wide View has hidden.
    QToolBar* tools_ = nullptr;
    QList<QAction*> hull_actions_;
    QByteArray first_layout_;
};

/// Names, style, number format and theme. Call it once, after making the QApplication.
void set_up_application();

}  // namespace hullvar::gui
